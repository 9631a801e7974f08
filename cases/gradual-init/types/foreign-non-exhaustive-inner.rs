//@ spec: gradual-init
//@ check-fail
//@ aux-crate: post=post.rs
// The ban reaches a field of that type.
struct Sack { top: post::Parcel }

fn main() {
    let sack: Sack;
    sack.top.grams = 250; //~ ERROR gradual-init.type.non-exhaustive
}
