//@ spec: gradual-init
//@ check-fail
// So the whole is never there.
enum Never {}
struct Proof { steps: u8, flaw: Never }

fn main() {
    let proof: Proof;
    proof.steps = 3;
    drop(proof); //~ ERROR gradual-init.use.whole
}
