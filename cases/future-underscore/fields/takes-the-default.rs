//@ spec: rfc3681+future-underscore
//@ run-pass
// `_` takes the default of its own field, even where a base could supply it.
#[derive(Debug)]
struct Fan { speed: u8 = 2, blades: u8 = 3, on: bool }
fn main() {
    let old = Fan { speed: _, blades: 5, on: true };
    println!("{:?} {:?}", old, Fan { blades: _, ..old });
}
