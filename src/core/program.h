/* What assembling a source or opening an executable gives: bytes, line map, symbols and
 * diagnostics. Once built a program never changes, so threads share it freely.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/source.h"

typedef struct _B32Machine B32Machine;
typedef struct _B32Instruction B32Instruction;

/* At most this many errors, and as many warnings, are listed. All are counted. */
#define B32_MAX_DIAGNOSTICS 200

typedef enum
{
  B32_SEVERITY_WARNING,
  B32_SEVERITY_ERROR,
} B32Severity;

typedef struct
{
  B32Range range;
  char *text; /* Replaces the range. */
} B32TextEdit;

#define B32_MAX_FIX_EDITS 2

typedef struct
{
  B32Severity severity;
  B32Range range;
  char *message;
  gboolean is_near_instruction; /* The range is a word that is spelt nearly as an instruction is. */

  /* The fix; without one the title is NULL. Its edits are in source order, so apply the last first.
   */
  char *fix_title;
  B32TextEdit edits[B32_MAX_FIX_EDITS];
  guint n_edits;
} B32Diagnostic;

typedef enum
{
  B32_SYMBOL_CODE,     /* An address of code. */
  B32_SYMBOL_DATA,     /* An address in the data memory. */
  B32_SYMBOL_CONSTANT, /* A number with a name. */
  B32_SYMBOL_STRING,   /* An index into a machine's separate strings. */
} B32SymbolKind;

typedef struct
{
  char *name; /* As it was defined. */
  B32SymbolKind kind;
  gint64 value;
  guint size; /* Of data: how many memory cells it names. 0 if that is not known. */
  B32Range definition;
  guint index; /* Its place in B32Program.symbols. */
} B32Symbol;

/* Where a source line was put. A line that is expanded several times has one for each. */
typedef struct
{
  guint line;
  guint32 address;
  guint32 size;     /* In cells. */
  gboolean is_code; /* If FALSE the line is data, and its address is in the data memory. */
  guint source;     /* An index into B32Program.sources. */
} B32Line;

typedef enum
{
  B32_TOKEN_INSTRUCTION, /* A mnemonic or a directive. */
  B32_TOKEN_DEFINITION,
  B32_TOKEN_REFERENCE,
  B32_TOKEN_NUMBER,
  B32_TOKEN_TEXT, /* A comment or a string. */
} B32TokenKind;

/* A piece of the source as the assembler understood it. The editor has no parser of its own. */
typedef struct
{
  B32TokenKind kind;
  B32Range range;
  union
  {
    const B32Instruction *instruction;
    const B32Symbol *symbol;
    gint64 number;
  };
} B32Token;

/* All zeros gives the defaults. A machine ignores the settings that it does not have. */
typedef struct
{
  gboolean has_origin;
  guint32 origin;
  gboolean classic;
  gboolean collect_tokens;
} B32Options;

typedef struct
{
  const B32Machine *machine;
  B32Options options;

  GByteArray *image; /* What the machine's reset() loads; each machine has its own layout. */
  guint32 origin;
  guint32 entry;
  gboolean is_from_executable;

  GPtrArray *sources; /* B32Source, in the order they were read; the first is the main file. */
  GArray *lines;      /* B32Line, in the order of assembly, in which code addresses rise. */
  GPtrArray *symbols; /* B32Symbol, in order of definition. */
  GArray *tokens;     /* B32Token of the files, by place. Empty unless options.collect_tokens. */

  GPtrArray *diagnostics; /* B32Diagnostic, by place. */
  guint n_errors;
  guint n_warnings;
  /* For telling machines apart: 2 for each line that was accepted, and 1 for each that has one of
   * this machine's instructions and an error. */
  guint match_score;

  /*< private >*/
  GHashTable *symbols_by_name;
  GPtrArray *lines_by_place; /* By file, line and address; NULL if @lines is in that order. */
  /* Not a GLib rc box, since ThreadSanitizer cannot see GLib's atomics. */
  int ref_count;
} B32Program;

B32Program *b32_program_ref (B32Program *self);
void b32_program_unref (B32Program *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Program, b32_program_unref)

const B32Source *b32_program_get_source (const B32Program *self, guint index);

/* The file that the lines of the source @index are in. */
const B32Source *b32_program_get_file (const B32Program *self, guint index);

/* Each of these gives NULL when there is none. @file is the index of a source that is a file. */

/* The first address of a line, and the address that the same line has after @line. */
const B32Line *b32_program_get_line (const B32Program *self, guint file, guint line);
const B32Line *b32_program_get_next_address (const B32Program *self, const B32Line *line);

/* The first code on @line or on a later line of its file. */
const B32Line *b32_program_get_code_from_line (const B32Program *self, guint file, guint line);
const B32Line *b32_program_find_code (const B32Program *self, guint32 address); /* Starts there. */
const B32Line *b32_program_find_code_around (const B32Program *self, guint32 address);
const B32Symbol *b32_program_find_symbol (const B32Program *self, const char *name);
const B32Symbol *b32_program_find_label (const B32Program *self, B32SymbolKind kind, gint64 value);
const B32Token *b32_program_find_token (const B32Program *self, guint file, guint line,
                                        guint column);

/* The bytes that @line assembled to, or NULL on a machine whose code has no bytes. */
const guint8 *b32_program_get_line_bytes (const B32Program *self, const B32Line *line, gsize *size);

/* For the assembly and for disassemblers, while the program is being built. */
B32Program *b32_program_new (const B32Machine *machine, const B32Options *options);
B32Source *b32_program_add_source (B32Program *self, B32Range origin);
void b32_program_add_line (B32Program *self, const B32Line *line);
/* Returns NULL if the name is taken. */
B32Symbol *b32_program_add_symbol (B32Program *self, const char *name, gsize length,
                                   B32SymbolKind kind, gint64 value);
/* Takes @message. Counts the problem, and returns NULL if the list is too full to hold it. */
B32Diagnostic *b32_program_add_diagnostic (B32Program *self, B32Severity severity, B32Range range,
                                           char *message);
/* Puts the diagnostics, tokens and lines in order for the look-ups above. */
void b32_program_sort (B32Program *self);
