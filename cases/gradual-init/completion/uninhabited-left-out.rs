//@ spec: gradual-init
//@ check-fail
// A field that can have no value is not excused.
enum Never {}
struct Proof { steps: u8, flaw: Never }

fn main() {
    let proof: Proof; //~ ERROR gradual-init.complete.uninhabited
    proof.steps = 3;
}
