@param String label
@param String value
<div><dt>${label}</dt><dd>${value}</dd></div>
