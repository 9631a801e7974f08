//@ spec: gradual-init
//@ check-fail
// A value cannot be moved while one of its fields borrows another.
struct Book<'a> { text: String, title: &'a str }

fn main() {
    let book: Book;
    book.text = String::new();
    book.title = &book.text;
    drop(book); //~ ERROR gradual-init.sibling.immovable
}
