//@ spec: gradual-init
//@ check-fail
// It cannot be moved.
struct Book<'a> { text: String, title: &'a str }

fn main() {
    let book: Book;
    book.text = String::new();
    book.title = &book.text;
    drop(book); //~ ERROR gradual-init.sibling.immovable
}
