//@ spec: gradual-init
//@ run-pass
// A `#[non_exhaustive]` struct may be built field by field in its own crate.
#[non_exhaustive]
struct Parcel { grams: u16 }

fn main() {
    let parcel: Parcel;
    parcel.grams = 250;
    println!("{}", parcel.grams);
}
