/* The Reg16 instruction set. Define the macro and include this file.
 *
 *   OP (name, uses_r, kind of n, operands, group, summary)
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

/* clang-format off */
#define MOVING N_ ("Loading and Storing")
#define ARITHMETIC N_ ("Arithmetic")
#define JUMPS N_ ("Comparing and Jumping")
#define STACK N_ ("Subroutines and the Stack")
#define TERMINAL N_ ("Input and Output")
#define CONTROL N_ ("Control")
#define PAIR(name, group, summary) OP (name, TRUE, REGISTER, "register register", group, summary)

OP (ldc, TRUE, VALUE, "register value", MOVING, N_ ("Load a register with a constant"))
OP (ldm, TRUE, DATA, "register data", MOVING, N_ ("Load a register from a data word"))
OP (stm, TRUE, DATA, "register data", MOVING, N_ ("Store a register in a data word"))
PAIR (ldi, MOVING, N_ ("Load the first register from the data word that the second points to"))
PAIR (sti, MOVING, N_ ("Store the first register in the data word that the second points to"))

PAIR (add, ARITHMETIC, N_ ("Add the second register to the first"))
PAIR (sub, ARITHMETIC, N_ ("Subtract the second register from the first"))
PAIR (mul, ARITHMETIC, N_ ("Multiply the first register by the second"))
PAIR (div, ARITHMETIC, N_ ("Divide the first register by the second, rounding towards zero"))
PAIR (mod, ARITHMETIC, N_ ("Divide the first register by the second, keeping the remainder"))

PAIR (skeq, JUMPS, N_ ("Skip the next instruction if the registers are equal"))
PAIR (skne, JUMPS, N_ ("Skip the next instruction if the registers differ"))
PAIR (sklt, JUMPS, N_ ("Skip the next instruction if the first register is less"))
PAIR (skle, JUMPS, N_ ("Skip the next instruction if the first register is less or equal"))
PAIR (skgt, JUMPS, N_ ("Skip the next instruction if the first register is greater"))
PAIR (skge, JUMPS, N_ ("Skip the next instruction if the first register is greater or equal"))
OP (jump, FALSE, CODE, "label | 0 position", JUMPS, N_ ("Jump to a label"))

OP (call, FALSE, CODE, "label | 0 position", STACK,
    N_ ("Call a subroutine, pushing the address to come back to"))
OP (ret, FALSE, UNUSED, "", STACK, N_ ("Return from a subroutine"))
OP (push, TRUE, UNUSED, "register", STACK, N_ ("Put a register on the stack"))
OP (pop, TRUE, UNUSED, "register", STACK, N_ ("Take the top of the stack into a register"))

OP (inn, TRUE, UNUSED, "register", TERMINAL, N_ ("Read a whole number into a register"))
OP (outn, TRUE, UNUSED, "register", TERMINAL, N_ ("Print a register in decimal"))
OP (outs, FALSE, STRING, "string | 0 index", TERMINAL, N_ ("Print a string"))
OP (line, FALSE, UNUSED, "", TERMINAL, N_ ("Start a new line"))

OP (halt, FALSE, EXIT_CODE, "[0 code]", CONTROL, N_ ("Stop the machine, with an exit code"))
/* clang-format on */

#undef MOVING
#undef ARITHMETIC
#undef JUMPS
#undef STACK
#undef TERMINAL
#undef CONTROL
#undef PAIR
#undef OP
