//@ spec: gradual-init
//@ check-fail
//@ aux-crate: post=post.rs
// Another crate may add a field, so its non-exhaustive struct is never known to be finished.
fn main() {
    let parcel: post::Parcel;
    parcel.grams = 250; //~ ERROR gradual-init.type.non-exhaustive
}
