//@ spec: gradual-init
//@ check-fail
//@ aux-crate: post=post.rs
// Another crate's `#[non_exhaustive]` struct cannot be built field by field inside another value.
struct Sack { top: post::Parcel }

fn main() {
    let sack: Sack;
    sack.top.grams = 250; //~ ERROR gradual-init.type.non-exhaustive
}
