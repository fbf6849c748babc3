/* The description of the V4004 that the rest of the program sees.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/v4004/v4004.h"

#include "machines/v4004/assembler.h"
#include "machines/v4004/cpu.h"
#include "machines/v4004/decoder.h"
#include "machines/v4004/disassembler.h"
#include "machines/v4004/executable.h"
#include "machines/v4004/explain.h"

#include <glib/gi18n.h>

#define GENERAL_REGISTER N_ ("A 16-bit general register")

static const B32Flag flags[] = {
  { FLAG_ZERO, "Z", N_ ("zero") },
  { FLAG_NEGATIVE, "N", N_ ("negative") },
  { FLAG_PARITY, "P", N_ ("parity (odd)") },
  { FLAG_OVERFLOW, "O", N_ ("overflow") },
  { 0 },
};

static const B32Register registers[N_REGISTERS] = {
  { "A", GENERAL_REGISTER, 16 },
  { "B", GENERAL_REGISTER, 16 },
  { "C", GENERAL_REGISTER, 16 },
  { "D", GENERAL_REGISTER, 16 },
  [INDEX_IP] = { "IP", N_ ("Instruction pointer: the address of the next instruction"), 16,
                 .is_pointer = TRUE, .is_ip = TRUE },
  [INDEX_SP] = { "SP", N_ ("Stack pointer: the next free place on the stack"), 16,
                 .is_pointer = TRUE },
  [INDEX_F] = { "F", N_ ("Flags: what the last calculation or comparison gave"), 8,
                .flags = flags },
};

static const B32Sample samples[] = {
  { "hello.vasm", N_ ("Hello, World") },          { "alphabet.vasm", N_ ("The Alphabet") },
  { "capitals.vasm", N_ ("Keys to Capitals") },   { "binary.vasm", N_ ("Counting in Binary") },
  { "fibonacci.vasm", N_ ("Fibonacci Numbers") }, { NULL },
};

static const B32Instruction *
get_instruction (guint index)
{
  return index < N_MNEMONICS ? &v4004_mnemonics[index] : NULL;
}

const B32Machine b32_machine_v4004 = {
  .id = "v4004",
  .name = "V4004",
  .summary = N_ ("A 16-bit machine with four registers and a terminal"),

  .source_extension = ".vasm",
  .owns_source_extension = TRUE,
  .executable_extension = ".v4004",

  .comment = ";",
  .hex_prefix = "$",
  .new_source = "start:\n        \n        end\n",
  .samples = samples,

  .has_cycles = TRUE,
  .default_speed = 1000,
  .console = B32_CONSOLE_TERMINAL_KEYS,

  .registers = registers,
  .n_registers = N_REGISTERS,

  .code_size = MEMORY_SIZE,
  .data_size = MEMORY_SIZE,
  .cell_bits = 8,
  .code_in_data = TRUE,
  .state_size = sizeof (State),

  .get_instruction = get_instruction,
  .assemble = v4004_assemble,
  .is_valid_name = v4004_name_is_valid,
  .write_executable = v4004_executable_write,
  .read_executable = v4004_executable_read,
  .disassemble = v4004_disassembler_write,
  .reset = v4004_state_reset,
  .run = v4004_cpu_run,
  .get_register = v4004_state_get_register,
  .set_register = v4004_state_set_register,
  .get_cell = v4004_state_get_cell,
  .set_cell = v4004_state_set_cell,
  .list_stack = v4004_state_list_stack,
  .format_instruction = v4004_state_format_instruction,
  .decode = v4004_decode,
  .wording = &v4004_wording,
};
