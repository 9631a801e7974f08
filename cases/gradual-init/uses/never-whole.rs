//@ spec: gradual-init
//@ run-pass
//@ rule: gradual-init.complete.every-field
// Each field may be moved away before the next arrives.
struct Relay { first: String, second: String }
fn pass(baton: String) { println!("{baton}"); }

fn main() {
    let relay: Relay;
    relay.first = String::from("one");
    pass(relay.first);
    relay.second = String::from("two");
    pass(relay.second);
}
