weft_add_test(base PROPERTY)
weft_add_test(source PROPERTY)
weft_add_test(container PROPERTY)
weft_add_test(analysis)
