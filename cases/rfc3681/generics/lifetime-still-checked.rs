//@ spec: rfc3681
//@ check-fail
// Taking a `'static` default does not lengthen the struct's lifetime.
struct Quote<'a> { text: &'a str, by: &'a str = "anon" }

fn main() {
    let quote;
    {
        let text = String::from("less");
        quote = Quote { text: &text, .. }; //~ ERROR stable.borrow.outlives
    }
    println!("{}", quote.by);
}
