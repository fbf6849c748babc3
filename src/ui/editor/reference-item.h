/* An instruction or a label, as a row of the completion list or of the Reference panel.
 *
 * Properties, all read-only strings: "word", "operands", "summary", "flags", "label" (for a screen
 * reader) and "heading" (its group's name on the group's first row, and else "").
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib-object.h>

#include "core/machine.h"

#define B32_TYPE_REFERENCE_ITEM (b32_reference_item_get_type ())
G_DECLARE_FINAL_TYPE (B32ReferenceItem, b32_reference_item, B32, REFERENCE_ITEM, GObject)

B32ReferenceItem *b32_reference_item_new (const char *word, const char *summary);
B32ReferenceItem *b32_reference_item_new_for_instruction (const B32Instruction *instruction);

const char *b32_reference_item_get_word (B32ReferenceItem *self);
gboolean b32_reference_item_has_operands (B32ReferenceItem *self);
/* Whether each word of @search begins one of the item's. */
gboolean b32_reference_item_matches (B32ReferenceItem *self, const char *search);
/* Shows the heading unless @previous, which may be NULL, is in the same group. */
void b32_reference_item_update_heading (B32ReferenceItem *self, B32ReferenceItem *previous);
