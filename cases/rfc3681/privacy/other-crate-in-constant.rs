//@ spec: rfc3681
//@ run-pass
//@ aux-build: depot.rs
// Another crate's default is known at compile time.
extern crate depot;
const SEATS: usize = depot::Van { .. }.seats as usize;

fn main() {
    println!("{}", [0; SEATS].len());
}
