//@ spec: stable
//@ check-fail
// A derived `Default` conflicts with a manual impl for the same type.
#[derive(Default)] //~ ERROR stable.item.coherence
struct Stats { hits: u32 }
impl Default for Stats { fn default() -> Self { Stats { hits: 1 } } }

fn main() {}
