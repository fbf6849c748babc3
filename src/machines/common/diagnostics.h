/* Diagnostics and fixes for mistakes that people make in any language whose operands are separated
 * by blanks.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"
#include "machines/common/lexer.h"

/* Offers to replace @where with a formatted text, under the usual title. */
void b32_offer_replacement (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice where,
                            const char *format, ...) G_GNUC_PRINTF (4, 5);

/* Moves @rest to its next word. Commas on the way are reported, with a fix. */
void b32_skip_separator (B32Assembly *assembly, B32Slice *rest);

/* Offers to make @text a comment. Another language's comment marker is replaced. */
void b32_offer_comment (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text,
                        const char *sign);

/* Offers to move @text, which follows something else, to a line of its own. */
void b32_offer_new_line (B32Assembly *assembly, B32Diagnostic *diagnostic, B32Slice text);

/* If @text, which is where an instruction belongs, begins with another language's comment marker,
 * reports that with a fix and returns TRUE. */
gboolean b32_reject_foreign_comment (B32Assembly *assembly, B32Slice text);
