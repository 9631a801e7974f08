//@ spec: rfc3681
//@ run-pass
// A default may be longer-lived than the values written elsewhere.
struct Quote<'a> { text: &'a str, by: &'a str = "anon" }

fn main() {
    let text = String::from("less");
    let quote = Quote { text: &text, .. };
    println!("{} {}", quote.text, quote.by);
}
