//@ spec: gradual-init
//@ check-fail
// A field must be assigned even if its type can have no value.
enum Never {}
struct Proof { steps: u8, flaw: Never }

fn main() {
    let proof: Proof; //~ ERROR gradual-init.complete.uninhabited
    proof.steps = 3;
}
