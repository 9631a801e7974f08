//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
// A field may borrow another, and the whole may then be borrowed.
#[derive(Debug)]
struct Book<'a> { text: String, title: &'a str }

fn main() {
    let book: Book;
    book.text = String::from("Emma"); //[stable]~ ERROR stable.init.whole
    book.title = &book.text;
    println!("{:?}", &book);
}
