//@ spec: gradual-init
//@ run-pass
// In its own crate the attribute changes nothing.
#[non_exhaustive]
struct Parcel { grams: u16 }

fn main() {
    let parcel: Parcel;
    parcel.grams = 250;
    println!("{}", parcel.grams);
}
