//@ spec: rfc3681+future-non-exhaustive
//@ aux-crate: panel=panel.rs
//@ run-pass
// Another crate may build a `#[non_exhaustive]` type with `..`, even if it writes every field.
fn main() {
    println!("{:?}", panel::Screen { height: 480, .. });
    println!("{:?}", panel::Input::Key { code: 9, repeats: true, .. });
}
