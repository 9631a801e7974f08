//@ spec: gradual-init
//@ check-fail
// A field cannot be moved while another field borrows it.
struct Book<'a> { text: String, title: &'a str }

fn main() {
    let book: Book;
    book.text = String::new();
    book.title = &book.text;
    drop(book.text); //~ ERROR stable.borrow.conflict
    println!("{}", book.title);
}
