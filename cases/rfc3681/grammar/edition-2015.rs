//@ spec: rfc3681
//@ run-pass
//@ edition: 2015
// Default field values work in the 2015 edition.
mod shop { pub struct Till { pub float: u32 = ::OPENING } }
const OPENING: u32 = 150;

fn main() {
    println!("{}", shop::Till { .. }.float);
}
