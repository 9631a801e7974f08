//@ spec: gradual-init
//@ check-fail
// A struct cannot be used whole while a field of an uninhabited type is not assigned.
enum Never {}
struct Proof { steps: u8, flaw: Never }

fn main() {
    let proof: Proof;
    proof.steps = 3;
    drop(proof); //~ ERROR gradual-init.use.whole
}
