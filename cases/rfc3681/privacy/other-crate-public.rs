//@ spec: rfc3681
//@ run-pass
//@ aux-crate: depot=depot.rs
// Defaults cross crates, even one that names a private constant.
fn main() {
    let van = depot::Van { .. };
    println!("{} {}", van.seats, van.load);
}
