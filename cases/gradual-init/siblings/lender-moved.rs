//@ spec: gradual-init
//@ check-fail
// Against moves too.
struct Book<'a> { text: String, title: &'a str }

fn main() {
    let book: Book;
    book.text = String::new();
    book.title = &book.text;
    drop(book.text); //~ ERROR stable.borrow.conflict
    println!("{}", book.title);
}
