//@ spec: rfc1806
//@ run-pass
// An empty vector may be a default, because it has become constant since the text was written.
struct Tab { drinks: Vec<char> = Vec::new() }

fn main() {
    println!("{:?}", Tab {}.drinks);
}
