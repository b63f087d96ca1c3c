<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:v="urn:schemas-microsoft-com:vml"><w:body>
<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:bookmarkStart w:id="0" w:name="top"/>
<w:r><w:rPr><w:b/><w:sz w:val="40"/><w:lang w:val="fr-FR"/></w:rPr><w:t>La mai</w:t></w:r><w:proofErr w:type="spellStart"/>
<w:r><w:rPr><w:b/><w:sz w:val="40"/></w:rPr><w:t>son blanche</w:t></w:r><w:bookmarkEnd w:id="0"/></w:p>
<w:p><w:r><w:t xml:space="preserve">J'ai une voiture </w:t></w:r><w:r><w:rPr><w:color w:val="CC0000"/></w:rPr><w:t>rouge</w:t></w:r>
<w:r><w:t xml:space="preserve">. Elle a un </w:t></w:r>
<w:hyperlink r:id="link"><w:r><w:rPr><w:u w:val="single"/></w:rPr><w:t>chat noir</w:t></w:r></w:hyperlink>
<w:r><w:t xml:space="preserve"> et un chien</w:t></w:r>
<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:footnoteReference w:id="2"/></w:r><w:r><w:t>.</w:t></w:r></w:p>
<w:p><w:r><w:t>Le matin</w:t><w:tab/><w:t>Le soir</w:t><w:br/><w:t xml:space="preserve">Regarde </w:t></w:r>
<w:r><w:pict><v:shape style="width:14pt;height:14pt"><v:imagedata r:id="image"/></v:shape></w:pict></w:r>
<w:r><w:t xml:space="preserve"> cette image.</w:t></w:r></w:p>
<w:p><w:r><w:t xml:space="preserve">Je lis un </w:t></w:r>
<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText> HYPERLINK "https://example.org/" </w:instrText></w:r>
<w:r><w:fldChar w:fldCharType="separate"/></w:r><w:r><w:rPr><w:u w:val="single"/></w:rPr><w:t>livre</w:t></w:r>
<w:r><w:fldChar w:fldCharType="end"/></w:r><w:r><w:t xml:space="preserve"> intéressant.</w:t></w:r></w:p>
<w:tbl><w:tblPr><w:tblBorders><w:top w:val="single"/><w:bottom w:val="single"/><w:insideV w:val="single"/></w:tblBorders></w:tblPr>
<w:tblGrid><w:gridCol w:w="3000"/><w:gridCol w:w="3000"/></w:tblGrid>
<w:tr><w:tc><w:p><w:r><w:t>Le café &amp; le thé</w:t></w:r></w:p></w:tc><w:tc><w:p><w:r><w:t>12,50</w:t></w:r></w:p></w:tc></w:tr></w:tbl>
<w:p/>
<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>
<w:pgSz w:w="8400" w:h="6000"/><w:pgMar w:top="1000" w:bottom="1000" w:left="800" w:right="800" w:header="400" w:footer="400"/></w:sectPr>
</w:body></w:document>
