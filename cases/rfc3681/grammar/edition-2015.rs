//@ spec: rfc3681
//@ run-pass
//@ edition: 2015
// The feature belongs to no edition.
mod shop { pub struct Till { pub float: u32 = ::OPENING } }
const OPENING: u32 = 150;

fn main() {
    println!("{}", shop::Till { .. }.float);
}
