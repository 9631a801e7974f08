//@ spec: gradual-init
//@ run-fail
// An assignment whose value never arrives still counts as initialising its field.
enum Never {}
struct Proof { steps: u8, flaw: Never }

fn main() {
    let proof: Proof;
    proof.steps = 3;
    println!("{}", proof.steps);
    proof.flaw = panic!();
    drop(proof);
}
