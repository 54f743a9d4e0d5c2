package io.openapivalidation.containers.app;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.spring.ValidateOpenApi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.propertyeditors.StringArrayPropertyEditor;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartFile;

/** Takes the same order in each of the ways in which Spring binds parameters, and says what it has got. */
@ValidateOpenApi
@RestController
@RequestMapping("/api/orders")
final class OrderController {
    private final Witness witness;

    OrderController(Witness witness) {
        this.witness = witness;
    }

    static final class Box {
        private Integer width;

        public Box() {}

        public void setWidth(Integer width) {
            this.width = width;
        }
    }

    static final class OrderBean {
        private Integer limit;
        private Integer quantity;
        private List<String> tag;
        private List<Integer> sizes;
        private MultipartFile label;
        private final Box box = new Box();

        public OrderBean() {}

        public void setLimit(Integer limit) {
            this.limit = limit;
        }

        public void setQuantity(Integer quantity) {
            this.quantity = quantity;
        }

        public List<String> getTag() {
            return tag;
        }

        public void setTag(List<String> tag) {
            this.tag = tag;
        }

        public List<Integer> getSizes() {
            return sizes;
        }

        public void setSizes(List<Integer> sizes) {
            this.sizes = sizes;
        }

        public void setLabel(MultipartFile label) {
            this.label = label;
        }

        public Box getBox() {
            return box;
        }
    }

    record BoxRecord(Integer width) {}

    record OrderRecord(Integer limit, Integer quantity, List<String> tag, List<Integer> sizes, BoxRecord box) {}

    @PostMapping("/bean")
    Map<String, Object> bean(OrderBean order) {
        note("label", order.label == null ? null : order.label.getSize());
        return got(order.limit, order.quantity, order.tag, order.sizes, order.box.width);
    }

    @PostMapping("/record")
    Map<String, Object> record(@ModelAttribute OrderRecord order) {
        return got(
                order.limit(),
                order.quantity(),
                order.tag(),
                order.sizes(),
                order.box() == null ? null : order.box().width());
    }

    @PostMapping({"/params", "/query"})
    Map<String, Object> params(
            Integer limit,
            @RequestParam Optional<Integer> quantity,
            @RequestParam(name = "tag", required = false) String[] tags,
            @RequestParam(required = false) List<Integer> sizes) {
        return got(limit, quantity.orElse(null), tags == null ? null : List.of(tags), sizes, null);
    }

    @InitBinder("guarded")
    void bindLess(WebDataBinder binder) {
        binder.setAllowedFields("quantity");
    }

    @InitBinder("tag")
    void keepCommas(WebDataBinder binder, WebRequest request) {
        requireNonNull(request);
        binder.registerCustomEditor(String[].class, new StringArrayPropertyEditor(null));
    }

    @PostMapping("/guarded")
    Map<String, Object> guarded(@ModelAttribute("guarded") OrderBean order) {
        return bean(order);
    }

    private Map<String, Object> got(
            Integer limit, Integer quantity, List<String> tags, List<Integer> sizes, Integer width) {
        note("limit", limit);
        note("quantity", quantity);
        note(
                "tags",
                tags == null
                        ? null
                        : tags.stream()
                                .map(tag -> tag == null ? 0 : tag.length())
                                .toList());
        note("sizes", sizes);
        note("width", width);
        return Map.of("name", "Rex");
    }

    private void note(String name, Object value) {
        if (value != null) {
            witness.handled(name + ":" + value);
        }
    }
}
