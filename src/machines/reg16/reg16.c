/* The description of the Reg16 machine that the rest of the program sees.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/reg16.h"

#include "machines/reg16/assembler.h"
#include "machines/reg16/cpu.h"
#include "machines/reg16/decoder.h"
#include "machines/reg16/explain.h"

#include <glib/gi18n.h>

/* clang-format off */
#define GENERAL(number) { #number, N_ ("A 32-bit general register"), 32 }

static const B32Register registers[N_REGISTERS] = {
  GENERAL (0),  GENERAL (1),  GENERAL (2),  GENERAL (3),
  GENERAL (4),  GENERAL (5),  GENERAL (6),  GENERAL (7),
  GENERAL (8),  GENERAL (9),  GENERAL (10), GENERAL (11),
  GENERAL (12), GENERAL (13), GENERAL (14), GENERAL (15),
  [INDEX_IP] = { "IP", N_ ("Instruction pointer: the address of the next instruction"), 16,
                 .is_ip = TRUE },
  [INDEX_SP] = { "SP", N_ ("Stack pointer: the next free place on the stack"), 16 },
};
/* clang-format on */

static const B32Sample samples[] = {
  { "hello.r16", N_ ("Hello, World") },
  { "countdown.r16", N_ ("Countdown") },
  { "average.r16", N_ ("Average of Your Numbers") },
  { "primes.r16", N_ ("Prime Numbers") },
  { "sort.r16", N_ ("Sorting") },
  { "hanoi.r16", N_ ("Towers of Hanoi") },
  { NULL },
};

static const B32Instruction *
get_instruction (guint index)
{
  return index < N_MNEMONICS ? &reg16_mnemonics[index] : NULL;
}

const B32Machine b32_machine_reg16 = {
  .id = "reg16",
  .name = "Reg16",
  .summary = N_ ("A 32-bit machine with sixteen registers and a terminal"),

  .source_extension = ".r16",
  .owns_source_extension = TRUE,

  .comment = "//",
  .new_source = "label start\n        \n        halt\n",
  .samples = samples,

  .has_exit_code = TRUE,
  .console = B32_CONSOLE_TERMINAL_LINES,

  .registers = registers,
  .n_registers = N_REGISTERS,

  .code_size = MEMORY_SIZE,
  .data_size = MEMORY_SIZE,
  .cell_bits = 32,
  .state_size = sizeof (State),

  .get_instruction = get_instruction,
  .assemble = reg16_assemble,
  .is_valid_name = reg16_name_is_valid,
  .reset = reg16_state_reset,
  .run = reg16_cpu_run,
  .get_register = reg16_state_get_register,
  .set_register = reg16_state_set_register,
  .get_cell = reg16_state_get_cell,
  .set_cell = reg16_state_set_cell,
  .list_stack = reg16_state_list_stack,
  .format_instruction = reg16_state_format_instruction,
  .decode = reg16_decode,
  .wording = &reg16_wording,
};
