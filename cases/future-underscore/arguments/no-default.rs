//@ spec: rfc3681+future-underscore
//@ check-fail
// Alone, the overlay gives no positional field a default to take.
struct Pair(u8, bool);
fn main() {
    let _ = Pair(_, true); //~ ERROR future-underscore.value.needs-default
}
