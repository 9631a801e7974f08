//@ spec: gradual-init
//@ check-pass
// Code that has a value of an uninhabited type may initialise a field with it.
enum Never {}
struct Proof { steps: u8, flaw: Never }

fn absurd(flaw: Never) -> Proof {
    let proof: Proof;
    proof.steps = 3;
    proof.flaw = flaw;
    proof
}

fn main() {}
