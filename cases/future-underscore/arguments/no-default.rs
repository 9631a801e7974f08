//@ spec: rfc3681+future-underscore
//@ check-fail
// `_` has no default to take for a positional field unless tuple defaults are joined.
struct Pair(u8, bool);
fn main() {
    let _ = Pair(_, true); //~ ERROR future-underscore.value.needs-default
}
