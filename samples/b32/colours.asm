; A chart of all 128 colour bytes.
;
; Down the screen go the backgrounds, 0 to 7: the first hex
; digit. Across go the text colours, 0 to F: the second.

Swatch  EQU 5           ; cells in one swatch
Bottom  EQU $A000+24*160

; First, the same five characters over and over.
Start:  LDX #$A000
Text:   INCX            ; leave one cell blank
        INCX
        LDA #'A'
        STA ,X
        INCX
        INCX
        LDA #'a'
        STA ,X
        INCX
        INCX
        LDA #'■'
        STA ,X
        INCX
        INCX
        INCX            ; and leave another
        INCX
        CMPX #Bottom
        JLT #Text

; Then the colours, in bands three rows high.
        LDX #$A001      ; colours are at the odd addresses
        LDA #$00
Band:   LDY #0          ; Y counts the swatches in this band
Next:   LDB #Swatch
Cell:   STA ,X
        INCX
        INCX
        DECB
        CMPB #0
        JNE #Cell

        INCA            ; the next colour
        INCY
        CMPY #16        ; the end of the band's first row?
        JEQ #Again
        CMPY #32        ; or of its second?
        JEQ #Again
        CMPY #48
        JLT #Next
        CMPX #Bottom
        JLT #Band
        HALT

Again:  ADDA #-16       ; the same 16 colours once more
        JMP #Next
        END Start
