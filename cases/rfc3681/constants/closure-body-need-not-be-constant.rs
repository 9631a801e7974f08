//@ spec: rfc3681
//@ run-pass
// Making a closure is constant, whatever it does when called.
struct Hook { run: fn() = || println!("hooked") }

fn main() {
    (Hook { .. }.run)();
}
