//@ spec: gradual-init
//@ check-fail
// Without `mut`, an inner struct cannot be assigned whole after one of its fields has been.
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop }

fn main() {
    let trip: Trip;
    trip.leave.hour = 8;
    trip.leave = Stop { hour: 9, minute: 0 }; //~ ERROR gradual-init.binding.once
}
