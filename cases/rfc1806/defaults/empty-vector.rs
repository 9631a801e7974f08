//@ spec: rfc1806
//@ run-pass
// What counts as constant has grown since the text was written.
struct Tab { drinks: Vec<char> = Vec::new() }

fn main() {
    println!("{:?}", Tab {}.drinks);
}
