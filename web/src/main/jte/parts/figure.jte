@param String label
@param String value
@param String meaning
<div><dt>${label}</dt><dd>${value}</dd><dd class="meaning">${meaning}</dd></div>
