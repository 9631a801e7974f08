//@ spec: gradual-init
//@ check-fail
// Moves are tracked as ever.
struct Relay { first: String, second: String }

fn main() {
    let relay: Relay;
    relay.first = String::new();
    relay.second = relay.first;
    drop(relay); //~ ERROR stable.move.use-after
}
