//@ spec: stable
//@ check-fail
// The derive is an impl like any other.
#[derive(Default)] //~ ERROR stable.item.coherence
struct Stats { hits: u32 }
impl Default for Stats { fn default() -> Self { Stats { hits: 1 } } }

fn main() {}
