/* The work that all assemblers share: lines, symbols, tokens and diagnostics.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/program.h"
#include "core/slice.h"

/* Assembles the file that @provider has under @name. Always gives a program; it can run if n_errors
 * is 0. @options may be NULL. */
B32Program *b32_assemble_file (const B32Machine *machine, const char *name,
                               const B32SourceProvider *provider, const B32Options *options);

/* The same for one nameless file of UTF-8 @text. */
B32Program *b32_assemble (const B32Machine *machine, const char *text, const B32Options *options);

/* The rest is for a machine's assemble(). Every slice given here lies in one of the assembly's
 * lines. */

/* A source, each line followed by a NUL. No-break, zero-width and other unusual spaces have become
 * plain ones, one for one, so that the only blanks are ' ' and '\t'. There is always at least one
 * line, and text that ends in a line end has an empty last line. It lasts as long as the assembly.
 */
typedef struct
{
  const B32Slice *lines;
  guint n_lines;
} B32Lines;

typedef struct
{
  B32Program *program;

  /* The main source, as in B32Lines. */
  const B32Slice *lines;
  guint n_lines;

  /* For the machine to set: the source has something that only its language has. Lines with
   * mistakes then count in full towards B32Program.match_score. */
  gboolean has_signature;
} B32Assembly;

/* Reads another file from the provider, as the text at @where asks. If there is none, reports that
 * and returns NULL. */
const B32Lines *b32_assembly_include (B32Assembly *self, B32Slice where, const char *request);

/* Makes @text a new source that stands, line for line, for the lines from @body on, as the text at
 * @where asks. */
const B32Lines *b32_assembly_expand (B32Assembly *self, B32Slice where, B32Slice body,
                                     const char *text);

/* Maps the line of @where to an address. Of several calls in a row for one line, the first counts.
 */
void b32_assembly_add_line (B32Assembly *self, B32Slice where, guint32 address, guint32 size,
                            gboolean is_code);

/* @slice for a message: cut short with an ellipsis if long, control characters made visible. The
 * string is the assembly's, and lasts for the next three calls. */
const char *b32_assembly_quote (B32Assembly *self, B32Slice slice);

/* Both return NULL once the list is full. An error keeps its line from counting as accepted,
 * unless @where is empty: use that for what is missing from the source as a whole. */
B32Diagnostic *b32_assembly_error (B32Assembly *self, B32Slice where, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
B32Diagnostic *b32_assembly_warning (B32Assembly *self, B32Slice where, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Offers to replace @where with @text. Does nothing if @diagnostic is NULL. A NULL @title gives
 * "Change to “text”". */
void b32_assembly_offer_fix (B32Assembly *self, B32Diagnostic *diagnostic, const char *title,
                             B32Slice where, const char *text);

/* Adds an edit, later in the source, to the fix that @diagnostic has. */
void b32_assembly_extend_fix (B32Assembly *self, B32Diagnostic *diagnostic, B32Slice where,
                              const char *text);

/* Defines a symbol and adds its token. If the name is taken, reports that and returns NULL. */
B32Symbol *b32_assembly_define (B32Assembly *self, B32Slice name, B32SymbolKind kind, gint64 value);

/* Returns the symbol called @name, or NULL. Reports nothing and adds no token. */
B32Symbol *b32_assembly_lookup (B32Assembly *self, B32Slice name);

/* The symbol that the unknown @name is most like, or NULL. @kinds has the bit 1 << kind for each
 * B32SymbolKind that would do. */
const B32Symbol *b32_assembly_correct_name (B32Assembly *self, B32Slice name, guint kinds);

/* Reports the translated @problem at @name, with @meant as its fix unless that is NULL. */
void b32_assembly_report_unknown_name (B32Assembly *self, B32Slice name, const char *problem,
                                       const B32Symbol *meant);

/* Reports "no label is named …" with the nearest symbol as its fix, and returns that symbol or
 * NULL. */
const B32Symbol *b32_assembly_report_unknown_label (B32Assembly *self, B32Slice name);

/* Finds a mnemonic or directive in the machine's table, ignoring case, in constant time. */
const B32Instruction *b32_assembly_find_instruction (B32Assembly *self, B32Slice word);

/* The one instruction that @word is very likely a typing mistake for. NULL if there is none, and
 * once no more errors can be listed. */
const B32Instruction *b32_assembly_correct_instruction (const B32Assembly *self, B32Slice word);

/* Reports @word as no instruction, with a fix if b32_assembly_correct_instruction() has one. */
void b32_assembly_report_unknown_instruction (B32Assembly *self, B32Slice word);

/* If the line of @where has typographic quotes from @where on, reports them with a fix that
 * straightens them, and returns TRUE. */
gboolean b32_assembly_reject_curly_quotes (B32Assembly *self, B32Slice where);

/* Tokens may be added in any order, and twice. A line counts as accepted when it has an instruction
 * token and no error. */
void b32_assembly_add_instruction_token (B32Assembly *self, B32Slice where,
                                         const B32Instruction *instruction);
void b32_assembly_add_reference_token (B32Assembly *self, B32Slice where, const B32Symbol *symbol);
void b32_assembly_add_number_token (B32Assembly *self, B32Slice where, gint64 number);
void b32_assembly_add_text_token (B32Assembly *self, B32Slice where);

/* For telling machines apart: the line of @where was not assembled, but could be this machine's. */
void b32_assembly_add_partial_match (B32Assembly *self, B32Slice where);
