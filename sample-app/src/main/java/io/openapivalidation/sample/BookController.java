package io.openapivalidation.sample;

import io.openapivalidation.spring.ValidateOpenApi;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** An ordinary controller. The starter matches its methods to operations by their paths. */
@RestController
@RequestMapping("/api/books")
final class BookController {
    /** This has drifted: the document still calls {@code available} by its old name, {@code copies}. */
    record Stock(long bookId, int available) {}

    private final Shelf shelf;

    BookController(Shelf shelf) {
        this.shelf = shelf;
    }

    /** Where requests are not enforced, the document's default limit is not filled in, and all books are listed. */
    @GetMapping
    List<Book> list(@RequestParam Optional<String> genre, @RequestParam Optional<Integer> limit) {
        return shelf.all().stream()
                .filter(book -> genre.isEmpty() || genre.get().equals(book.genre()))
                .limit(Math.max(0, limit.orElse(Integer.MAX_VALUE)))
                .toList();
    }

    @PostMapping
    @ValidateOpenApi
    ResponseEntity<Book> add(@RequestBody Book book) {
        Book added = shelf.add(book);
        return ResponseEntity.created(URI.create("/api/books/" + added.id())).body(added);
    }

    @GetMapping("/{id}")
    ResponseEntity<Book> get(@PathVariable long id) {
        return ResponseEntity.of(shelf.find(id));
    }

    @DeleteMapping("/{id}")
    @ValidateOpenApi
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(@PathVariable long id) {
        shelf.remove(id);
    }

    @GetMapping("/{id}/stock")
    ResponseEntity<Stock> stock(@PathVariable long id) {
        return ResponseEntity.of(shelf.copiesOf(id).map(copies -> new Stock(id, copies)));
    }
}
