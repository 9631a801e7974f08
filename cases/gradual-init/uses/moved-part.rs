//@ spec: gradual-init
//@ check-fail
// A field that was assigned and then moved out cannot be used again.
struct Relay { first: String, second: String }

fn main() {
    let relay: Relay;
    relay.first = String::new();
    relay.second = relay.first;
    drop(relay); //~ ERROR stable.move.use-after
}
