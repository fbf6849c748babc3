/* A machine is a table of descriptions and functions. Nothing outside its own folder knows more
 * about it than this. Strings marked N_ are translated by whoever shows them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/assembly.h"
#include "core/program.h"

typedef struct _B32Step B32Step;
typedef struct _B32Wording B32Wording;

/* A mnemonic or directive, for completion, hover and the reference. */
struct _B32Instruction
{
  const char *mnemonic; /* In the letter case that the machine's samples use. */
  const char *operands; /* Its forms, as in "#byte | address | ,X"; "" if it takes none. */
  const char *summary;  /* N_, one line. */
  const char *flags;    /* N_, what it does to the flags; NULL if nothing. */
  const char *group;    /* N_, its heading in the reference. Rows of a group are adjacent. */
  guint is_directive : 1;
  guint is_extended : 1;   /* Refused in the classic setting. */
  guint is_unindented : 1; /* By convention it is written in the first column. */
};

typedef struct
{
  guint32 mask;
  const char *symbol; /* One or two characters. */
  const char *name;   /* N_ */
} B32Flag;

typedef struct
{
  const char *name;
  const char *description; /* N_ */
  guint bits;
  guint is_pointer : 1; /* Holds an address in the data memory, which a panel may follow. */
  guint is_ip : 1;
  const B32Flag *flags; /* If it is shown bit by bit; ends with a mask of 0. */
  guint32 overlaps;     /* The bit 1 << index of each other register that shares its bits. */
} B32Register;

typedef struct
{
  const char *file;  /* In samples/ID/. */
  const char *title; /* N_ */
} B32Sample;

typedef enum
{
  B32_CONSOLE_SCREEN,         /* Screens in memory, and a keyboard that never waits. */
  B32_CONSOLE_TERMINAL_KEYS,  /* Waits for single keys, which are not echoed; Enter is 13. */
  B32_CONSOLE_TERMINAL_LINES, /* Waits for lines, which the terminal edits and echoes. */
} B32Console;

#define B32_MAX_SCREENS 2

/* The first member of every machine's state. The whole state is plain bytes with no pointers, so
 * memcpy() copies it and memcmp() compares it. */
typedef struct
{
  guint64 steps;
  guint64 cycles;
  guint64 input_position; /* Bytes of B32Io.input consumed. */
  /* Bytes of B32Io.input that have arrived; set by whoever runs the machine. */
  guint64 input_available;
  guint32 ip;
  gint32 exit_code;
  guint8 halted;
  guint8 n_screens;     /* Screens to show: the first, and any that have been written. */
  guint8 read_keyboard; /* The program has looked at a screen's keyboard. */
} B32State;

typedef enum
{
  B32_STOP_BUDGET,
  B32_STOP_HALT,        /* The halting step is counted, and B32State.halted is set. */
  B32_STOP_FAULT,       /* The faulting step is not counted and has changed nothing. */
  B32_STOP_INPUT,       /* The next step needs more input. At most it has printed its prompt. */
  B32_STOP_SLEEP,       /* The last step asked for B32Io.sleep_ms. */
  B32_STOP_CYCLE_LIMIT, /* Checked before each step. */
  B32_STOP_TRAP,        /* See B32Traps. */
} B32Stop;

/* Where a debugger wants a run to stop. All are checked after a step, so a run always moves. When
 * a step has another reason to stop as well, run() may return either, but B32Io.wrote and
 * B32Io.returned are always right, and the caller looks up the IP in @code for itself. */
typedef struct
{
  const guint8 *code;   /* code_size flags: stop when the IP reaches an address whose flag is 1. */
  const guint8 *writes; /* data_size flags: stop after a write to an address whose flag is 1. */
  gint64 return_depth; /* Stop after a return that leaves at most this stack depth; -1 for never. */
} B32Traps;

/* A machine's input, output, limits and traps for one call of run(). Start from b32_io_init(). */
typedef struct
{
  const guint8 *input;
  gboolean input_ended; /* No more input will arrive. */
  /* Input is a person typing, not a file. A screen's keyboard then gives 0 rather than stopping for
   * input, and a terminal skips a word that it cannot use rather than faulting. */
  gboolean interactive;
  gboolean sleeps; /* Whether to stop with B32_STOP_SLEEP. */
  guint64 cycle_limit;
  const B32Traps *traps; /* May be NULL. */

  void (*write) (gpointer data, const guint8 *bytes, gsize length);
  gpointer write_data;

  /* Results of run(), which clears wrote, returned and the message first. */
  guint32 sleep_ms;
  gboolean wrote; /* The last step wrote to the trapped address write_address. */
  guint32 write_address;
  gboolean returned; /* The last step was a return that met B32Traps.return_depth. */
  char message[512]; /* Translated: the fault, or with B32_STOP_INPUT why input was skipped. */
} B32Io;

/* No input, no limit, no traps, and output thrown away. */
void b32_io_init (B32Io *self);

/* For run(): clears the results. */
void b32_io_clear_results (B32Io *self);

/* For run(): sets the message and returns B32_STOP_FAULT. A message says what happened and at
 * which address; whoever shows it adds the source line. */
B32Stop b32_io_fault (B32Io *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

typedef struct
{
  guint32 address; /* In memory, or its index in a separate stack. */
  guint32 depth;   /* The stack's depth before this was pushed. */
  gint64 value;
  guint bits;
  gboolean is_return; /* A call pushed it. */
  guint32 call_site;  /* With is_return, the address of the call. */
} B32StackEntry;

struct _B32Machine
{
  const char *id; /* For --machine, JSON, ID.lang, samples/ID/ and docs/ID.md. */
  const char *name;
  const char *summary; /* N_ */

  const char *source_extension;     /* With its dot. */
  gboolean owns_source_extension;   /* The extension alone tells that a file is for this machine. */
  const char *executable_extension; /* NULL without a binary format. */
  const char *magic;                /* What its executables begin with, or NULL. */

  const char *comment;    /* What begins a comment. */
  const char *hex_prefix; /* For showing values; NULL if they are shown in decimal. */
  gboolean names_ignore_case;
  const char *new_source;   /* The text of a new document. */
  const B32Sample *samples; /* Simplest first; ends with a NULL file. */

  gboolean has_origin;
  guint32 default_origin;
  gboolean has_classic;
  gboolean has_cycles;
  gboolean has_exit_code;
  double default_speed; /* Steps a second in the window; 0 for no delay. */

  B32Console console;
  guint n_screens;
  guint32 screen_addresses[B32_MAX_SCREENS];

  const B32Register *registers;
  guint n_registers;

  guint32 code_size; /* Code addresses run from 0 to below this. */
  guint32 data_size; /* In cells. */
  guint cell_bits;
  /* One memory holds code and data, and the image is its bytes from the origin on. */
  gboolean code_in_data;

  gsize state_size;

  /* The rows of the instruction table, one for each mnemonic; NULL past the last. */
  const B32Instruction *(*get_instruction) (guint index);

  /* Fills in assembly->program. Lines are added in order, also when there are errors. */
  void (*assemble) (B32Assembly *assembly);
  gboolean (*is_valid_name) (const char *name); /* Whether a symbol may have @name. */

  /* These three are NULL without a binary format. read_executable() sets the image, origin and
   * entry, and may add warnings; its error gives the cause only. disassemble() writes source for
   * such a program, and gives the program the lines and symbols of that source. */
  GBytes *(*write_executable) (const B32Program *program);
  gboolean (*read_executable) (B32Program *program, GBytes *bytes, GError **error);
  void (*disassemble) (B32Program *program, GString *source);

  /* Sets all state_size bytes. */
  void (*reset) (B32State *state, const B32Program *program, guint64 seed);

  /* Runs at most @budget steps and returns why it stopped. Never blocks or allocates, and the
   * states it passes through do not depend on how the steps are split between calls. */
  B32Stop (*run) (B32State *state, const B32Program *program, B32Io *io, guint64 budget);

  /* Values are unsigned, except on a decimal machine. Setters cut them to fit, and leave the state
   * safe to run whatever they are given. Reading has no effect on devices. */
  gint64 (*get_register) (const B32State *state, guint index);
  void (*set_register) (B32State *state, guint index, gint64 value);
  gint64 (*get_cell) (const B32State *state, guint32 address);
  void (*set_cell) (B32State *state, guint32 address, gint64 value);
  const guint8 *(*get_screen) (const B32State *state, guint index); /* NULL with a terminal. */

  /* Appends the B32StackEntry items from the top down, and returns the stack's depth. @entries
   * may be NULL. */
  guint32 (*list_stack) (const B32State *state, GArray *entries);

  /* Appends the instruction now at @address as source, and returns its size, at least 1. */
  guint (*format_instruction) (const B32State *state, const B32Program *program, guint32 address,
                               GString *text);

  /* Says in the cleared @step what the instruction at the IP is about to do, without running it,
   * and leaves @step alone if there is none. Only constants and the stack need their values. */
  void (*decode) (const B32State *state, const B32Program *program, B32Step *step);
  const B32Wording *wording; /* For putting such a step into words; see core/explain.h. */
};

/* A new state at the start of @program; free it with g_free(). */
B32State *b32_state_new (const B32Program *program, guint64 seed);

/* The source line of the instruction at @address, or NULL if it has none or has been overwritten.
 * An address inside a line of several instructions gives that line. */
const B32Line *b32_state_find_line (const B32State *state, const B32Program *program,
                                    guint32 address);

/* The index of the register with this name in any letter case, or -1. */
int b32_machine_find_register (const B32Machine *self, const char *name);

/* "$0041" on a hexadecimal machine, with as many digits as @bits need; else "65". */
char *b32_machine_format_value (const B32Machine *self, gint64 value, guint bits);
char *b32_machine_format_address (const B32Machine *self, guint32 address);

/* Whether @address is on a screen, and if so on which and at what offset into its bytes. */
gboolean b32_machine_find_screen (const B32Machine *self, gint64 address, guint *screen,
                                  guint *offset);
