/* Puts a step into plain words. The sentences are shared; a machine says how to name its registers,
 * values and addresses, and has its own sentences only for what the others lack.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/step.h"

/* One translated line on what the next step will do with the present values. */
char *b32_explain_next_step (const B32State *state, const B32Program *program);

/* The same for a step that has not faulted. */
char *b32_explain_step (const B32Step *step, const B32Program *program);

/* The rest is for a machine's wording. Every string here belongs to the explainer. */

typedef struct
{
  const B32Step *step;
  const B32Program *program;

  /* The first two data reads and the first data write; NULL where the step has none. */
  const B32Access *first;
  const B32Access *second;
  const B32Access *result;

  /*< private >*/
  GPtrArray *phrases;
} B32Explainer;

struct _B32Wording
{
  const char *(*name_register) (B32Explainer *self, guint index);            /* A */
  const char *(*name_value) (B32Explainer *self, const B32Access *access);   /* $48 ('H') */
  const char *(*name_operand) (B32Explainer *self, const B32Access *access); /* A ($48, 'H') */
  const char *(*name_address) (B32Explainer *self, guint32 address, B32SymbolKind kind);

  /* The whole sentence. It must word comparisons, conditional jumps, input and output itself, and
   * may leave the rest to b32_explainer_describe(). */
  const char *(*explain) (B32Explainer *self);
};

const char *b32_explainer_format (B32Explainer *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The shared sentence for the step's operation. */
const char *b32_explainer_describe (B32Explainer *self);

/* "Jump to …" or "Do not jump to …", with the translated @reason. */
const char *b32_explainer_describe_branch (B32Explainer *self, const char *reason);

/* @calculation, followed by the value that it gives. */
const char *b32_explainer_add_result (B32Explainer *self, const char *calculation);
