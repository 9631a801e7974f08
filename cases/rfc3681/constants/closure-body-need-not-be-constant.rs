//@ spec: rfc3681
//@ run-pass
// A default may make a closure, whatever that closure does when it is called.
struct Hook { run: fn() = || println!("hooked") }

fn main() {
    (Hook { .. }.run)();
}
