//@ spec: rfc3681
//@ run-pass
//@ aux-crate: depot=depot.rs
// Another crate may take a public field's default, even one that names a private constant.
fn main() {
    let van = depot::Van { .. };
    println!("{} {}", van.seats, van.load);
}
