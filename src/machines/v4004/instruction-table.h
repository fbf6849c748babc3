/* The V4004 instruction set. Define either macro, or both, and include this file.
 *
 *   MNEMONIC (name, operands, group, summary, flags)
 *   ENCODING (name, operation, form, opcode, cycles)
 *
 * An opcode has 0 for each hex digit that its form fills in with a register.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#ifndef MNEMONIC
#define MNEMONIC(name, operands, group, summary, flags)
#endif
#ifndef ENCODING
#define ENCODING(name, operation, form, opcode, cycles)
#endif

/* clang-format off */
#define MOVING N_ ("Loading and Storing")
#define ARITHMETIC N_ ("Arithmetic")
#define BITS N_ ("Logic and Shifts")
#define JUMPS N_ ("Comparing and Jumping")
#define STACK N_ ("Subroutines and the Stack")
#define TERMINAL N_ ("Input and Output")
#define CONTROL N_ ("Control")
#define ALL_FLAGS N_ ("Sets or clears Z, N, P and O")

#define LOAD_ROW(name, opcode, summary) \
  MNEMONIC (name, "#value | address", MOVING, summary, NULL) \
  ENCODING (name, load, VALUE, opcode, 5) \
  ENCODING (name, load, SOURCE, (opcode) + 1, 7)
#define STORE_ROW(name, opcode, summary) \
  MNEMONIC (name, "address", MOVING, summary, NULL) \
  ENCODING (name, store, DESTINATION, opcode, 8)
#define CALCULATION_ROW(name, operation, opcode, group, flags, summary) \
  MNEMONIC (name, "rA #value | rA address | rA rB", group, summary, flags) \
  ENCODING (name, operation, REGISTER_VALUE, opcode, 5) \
  ENCODING (name, operation, REGISTER_SOURCE, (opcode) + 1, 7) \
  ENCODING (name, operation, TWO_REGISTERS, opcode, 3)
#define ROW(name, operation, form, opcode, cycles, operands, group, flags, summary) \
  MNEMONIC (name, operands, group, summary, flags) \
  ENCODING (name, operation, form, opcode, cycles)
#define JUMP_ROW(name, operation, opcode, summary) \
  ROW (name, operation, TARGET, opcode, 5, "address", JUMPS, NULL, summary)

LOAD_ROW (lda, 0x0FA0, N_ ("Load A with a value, or with the word at an address"))
LOAD_ROW (ldb, 0x0FB0, N_ ("Load B with a value, or with the word at an address"))
LOAD_ROW (ldc, 0x0FC0, N_ ("Load C with a value, or with the word at an address"))
LOAD_ROW (ldd, 0x0FD0, N_ ("Load D with a value, or with the word at an address"))
STORE_ROW (sta, 0x0EA1, N_ ("Store A at an address"))
STORE_ROW (stb, 0x0EB1, N_ ("Store B at an address"))
STORE_ROW (stc, 0x0EC1, N_ ("Store C at an address"))
STORE_ROW (std, 0x0ED1, N_ ("Store D at an address"))
ROW (cpy, load, TWO_REGISTERS, 0x0600, 3, "rA rB", MOVING, NULL,
     N_ ("Copy the second register to the first"))

CALCULATION_ROW (add, add, 0x0D00, ARITHMETIC, ALL_FLAGS, N_ ("Add to a register"))
CALCULATION_ROW (sub, subtract, 0x0C00, ARITHMETIC, ALL_FLAGS, N_ ("Subtract from a register"))
CALCULATION_ROW (mul, multiply, 0x0A00, ARITHMETIC, ALL_FLAGS,
                 N_ ("Multiply a register, keeping the low 16 bits"))
CALCULATION_ROW (div, divide, 0x0B00, ARITHMETIC, ALL_FLAGS,
                 N_ ("Divide a register, without sign, dropping the remainder"))

CALCULATION_ROW (and, keep_bits, 0x0900, BITS, NULL,
                 N_ ("Keep the bits that are set in both operands"))
CALCULATION_ROW (or, set_bits, 0x0800, BITS, NULL,
                 N_ ("Set the bits that are set in either operand"))
CALCULATION_ROW (xor, flip_bits, 0x0700, BITS, NULL,
                 N_ ("Flip the bits that are set in the second operand"))
ROW (not, invert, REGISTER, 0x0500, 3, "rA", BITS, NULL, N_ ("Flip every bit of a register"))
ROW (lsh, shift_left, REGISTER, 0x05A0, 3, "rA", BITS, NULL,
     N_ ("Shift a register left by one bit, filling with 0"))
ROW (rsh, shift_right, REGISTER, 0x05B0, 3, "rA", BITS, NULL,
     N_ ("Shift a register right by one bit, filling with 0"))

ROW (cmp, compare, TWO_REGISTERS, 0x0400, 3, "rA rB", JUMPS, ALL_FLAGS,
     N_ ("Set the flags as sub would, leaving both registers as they are"))
JUMP_ROW (jmp, jump, 0x03F1, N_ ("Jump to an address"))
JUMP_ROW (jmz, jump_if_zero, 0x03E1, N_ ("Jump if Z is set: the last result was 0"))
JUMP_ROW (jmn, jump_if_negative, 0x03D1, N_ ("Jump if N is set: the last result was negative"))
JUMP_ROW (jmo, jump_if_overflow, 0x03C1, N_ ("Jump if O, the overflow flag, is set"))
JUMP_ROW (jpp, jump_if_odd, 0x03B1, N_ ("Jump if P is set: the last result was odd"))

ROW (call, call, TARGET, 0x0100, 8, "address", STACK, NULL,
     N_ ("Call a subroutine, pushing the address to come back to"))
ROW (ret, return, NONE, 0x0101, 5, "", STACK, NULL, N_ ("Return from a subroutine"))
ROW (push, push, REGISTER, 0x0200, 6, "rA", STACK, NULL, N_ ("Put a register on the stack"))
ROW (pop, pop, REGISTER, 0x0210, 5, "rA", STACK, NULL,
     N_ ("Take the top of the stack into a register"))

ROW (tin, input, DESTINATION, 0xF000, 5, "address", TERMINAL, NULL,
     N_ ("Prompt, wait for a key and store its code at an address"))
MNEMONIC (tout, "#value | address | rA", TERMINAL, N_ ("Print the low byte as a character"), NULL)
ENCODING (tout, output, VALUE, 0xF100, 5)
ENCODING (tout, output, SOURCE, 0xF101, 7)
ENCODING (tout, output, REGISTER, 0xF100, 3)

ROW (nop, nothing, NONE, 0x0300, 4, "", CONTROL, NULL, N_ ("Do nothing"))
ROW (end, halt, NONE, 0x0000, 3, "", CONTROL, NULL, N_ ("Stop the machine"))
/* clang-format on */

#undef MOVING
#undef ARITHMETIC
#undef BITS
#undef JUMPS
#undef STACK
#undef TERMINAL
#undef CONTROL
#undef ALL_FLAGS
#undef LOAD_ROW
#undef STORE_ROW
#undef CALCULATION_ROW
#undef JUMP_ROW
#undef ROW
#undef MNEMONIC
#undef ENCODING
