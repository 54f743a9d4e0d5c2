package io.openapivalidation.sample;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The books and how many copies there are of each. */
@Component
final class Shelf {
    private static final int FIRST_DELIVERY = 25;

    private final Map<Long, Book> books = new LinkedHashMap<>();
    private final Map<Long, Integer> copies = new HashMap<>();
    private long lastId;

    Shelf() {
        add(new Book(null, "Frankenstein", "Mary Shelley", "fiction", new BigDecimal("8.99")));
        add(new Book(null, "Leaves of Grass", "Walt Whitman", "poetry", new BigDecimal("12.50")));
        add(new Book(null, "On the Origin of Species", "Charles Darwin", "science", new BigDecimal("14.00")));
    }

    synchronized Book add(Book book) {
        long id = ++lastId;
        Book added = new Book(id, book.title(), book.author(), book.genre(), book.price());
        books.put(id, added);
        copies.put(id, FIRST_DELIVERY);
        return added;
    }

    synchronized List<Book> all() {
        return List.copyOf(books.values());
    }

    synchronized Optional<Book> find(long id) {
        return Optional.ofNullable(books.get(id));
    }

    synchronized Optional<Integer> copiesOf(long id) {
        return Optional.ofNullable(copies.get(id));
    }

    /** Returns false, and takes none, if there are too few. */
    synchronized boolean take(long id, int quantity) {
        int left = copies.getOrDefault(id, 0) - quantity;
        if (quantity < 1 || left < 0) {
            return false;
        }
        copies.put(id, left);
        return true;
    }

    synchronized void remove(long id) {
        books.remove(id);
        copies.remove(id);
    }
}
